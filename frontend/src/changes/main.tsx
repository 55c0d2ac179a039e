import { takeTokenFromLink } from "../api/token";
import { hasWebGl } from "../city/useCity";
import { t } from "../i18n";
import { mount } from "../ui";
import { ChangesPage } from "./ChangesPage";
import "../city/city.css";
import "../viewer/viewer.css";
import "../viewer/levels.css";
import "../plan/plan.css";
import "./changes.css";

takeTokenFromLink();
mount(<ChangesPage canDraw={hasWebGl()} />, t("changes.changes"));
