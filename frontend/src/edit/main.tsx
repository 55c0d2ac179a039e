import { Gate } from "../accounts/Gate";
import { takeTokenFromLink } from "../api/token";
import { Studio } from "../drawing/Studio";
import { t } from "../i18n";
import { EmptyState, mount } from "../ui";
import { EditPage } from "./EditPage";
import "../city/city.css";
import "./edit.css";

takeTokenFromLink();
mount(
  <Gate roles={["admin"]}>
    {(account) => (
      <Studio title={t("common.editor")} account={account}>
        {({ id, mesh }) =>
          mesh ? (
            <EmptyState title={t("edit.meshCannotEdited")} text={t("edit.madeOnePiece")} />
          ) : (
            <EditPage dataset={id} />
          )
        }
      </Studio>
    )}
  </Gate>,
  t("common.editor"),
);
