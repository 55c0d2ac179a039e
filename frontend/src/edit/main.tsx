import { Gate } from "../accounts/Gate";
import { takeTokenFromLink } from "../api/token";
import { Studio } from "../drawing/Studio";
import { t } from "../i18n";
import { loadServerTexts } from "../i18n/server";
import { EmptyState, mount } from "../ui";
import { EditPage } from "./EditPage";
import "../city/city.css";
import "./edit.css";

takeTokenFromLink();
void loadServerTexts("reasons", "problems").then(() =>
  mount(
    <Gate roles={["admin"]}>
      {(account) => (
        <Studio title={t("Editor")} account={account}>
          {({ id, mesh }) =>
            mesh ? (
              <EmptyState
                title={t("A mesh cannot be edited")}
                text={t("It is made in one piece. Deliver a new raster to change it.")}
              />
            ) : (
              <EditPage dataset={id} />
            )
          }
        </Studio>
      )}
    </Gate>,
  ),
);
