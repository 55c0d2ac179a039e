import { takeTokenFromLink } from "../api/token";
import { t } from "../i18n";
import { mount } from "../ui";
import { Portal } from "./Portal";
import "../city/city.css";
import "./portal.css";
import "./panels.css";
import "./comments.css";
import "./stage.css";
import "./procedure.css";

takeTokenFromLink();
if (new URLSearchParams(location.search).has("desk"))
  void import("./staff/Desk").then(({ Desk }) => mount(<Desk />, t("common.consultations")));
else mount(<Portal />, t("common.yourSay"));
