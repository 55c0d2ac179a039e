import { takeTokenFromLink } from "../api/token";
import { hasWebGl } from "../city/useCity";
import { loadServerTexts } from "../i18n/server";
import { mount } from "../ui";
import { ChangesPage } from "./ChangesPage";
import "../city/city.css";
import "../viewer/viewer.css";
import "../viewer/levels.css";
import "../plan/plan.css";
import "./changes.css";

takeTokenFromLink();
void loadServerTexts("imports", "problems").then(() => mount(<ChangesPage canDraw={hasWebGl()} />));
