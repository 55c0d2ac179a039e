import { Gate } from "../accounts/Gate";
import { takeTokenFromLink } from "../api/token";
import { Studio } from "../drawing/Studio";
import { t } from "../i18n";
import { loadServerTexts } from "../i18n/server";
import { mount } from "../ui";
import { EditPage } from "./EditPage";
import "../city/city.css";
import "./edit.css";

takeTokenFromLink();
void loadServerTexts("reasons", "problems").then(() =>
  mount(
    <Gate roles={["admin"]}>
      {(account) => (
        <Studio title={t("Editor")} account={account}>
          {({ id }) => <EditPage dataset={id} />}
        </Studio>
      )}
    </Gate>,
  ),
);
