import { takeTokenFromLink } from "../api/token";
import { hasWebGl } from "../city/useCity";
import { t } from "../i18n";
import { mount } from "../ui";
import { PlanPage } from "./PlanPage";
import "../city/city.css";
import "../viewer/viewer.css";
import "./plan.css";

takeTokenFromLink();
mount(<PlanPage canDraw={hasWebGl()} />, t("common.planning"));
