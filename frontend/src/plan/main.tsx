import { takeTokenFromLink } from "../api/token";
import { hasWebGl } from "../city/useCity";
import { t } from "../i18n";
import { mount } from "../ui";
import { PlanPage } from "./PlanPage";
import "../city/city.css";
import "../city/layout.css";
import "../city/workbench.css";
import "./plan.css";

takeTokenFromLink();
mount(<PlanPage canDraw={hasWebGl()} />, t("common.planning"));
