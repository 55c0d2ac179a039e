import { Gate } from "../accounts/Gate";
import { takeTokenFromLink } from "../api/token";
import { Studio } from "../drawing/Studio";
import { t } from "../i18n";
import { mount } from "../ui";
import { PhotosPage } from "./PhotosPage";
import "./photos.css";

takeTokenFromLink();
mount(
  <Gate roles={["planner"]}>
    {(account) => (
      <Studio title={t("common.streetPhotos")} account={account}>
        {(dataset) => <PhotosPage dataset={dataset} isAdmin={account.roles.includes("admin")} />}
      </Studio>
    )}
  </Gate>,
  t("common.streetPhotos"),
);
