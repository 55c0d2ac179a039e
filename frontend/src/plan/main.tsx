import { takeTokenFromLink } from "../api/token";
import { hasWebGl } from "../city/useCity";
import { loadServerTexts } from "../i18n/server";
import { mount } from "../ui";
import { PlanPage } from "./PlanPage";
import "../city/city.css";
import "../viewer/viewer.css";
import "./plan.css";

takeTokenFromLink();
void loadServerTexts("results", "methods", "planningProblems", "problems").then(() =>
  mount(<PlanPage canDraw={hasWebGl()} />),
);
