import { takeTokenFromLink } from "../api/token";
import { t } from "../i18n";
import { mount } from "../ui";
import { AdminPage } from "./AdminPage";
import "./admin.css";

takeTokenFromLink();
// Pasting the link into a tab that already shows this page changes the fragment alone.
addEventListener("hashchange", () => {
  takeTokenFromLink();
  location.reload();
});
// A file dropped beside the drop zone would replace the page, and end its uploads.
for (const type of ["dragover", "drop"]) addEventListener(type, (event) => event.preventDefault());

mount(<AdminPage />, t("common.administration"));
