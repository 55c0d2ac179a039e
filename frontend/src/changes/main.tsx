import { takeTokenFromLink } from "../api/token";
import { hasWebGl } from "../city/useCity";
import { t } from "../i18n";
import { mount } from "../ui";
import { ChangesPage } from "./ChangesPage";
import "../city/city.css";
import "../city/layout.css";
import "../city/workbench.css";
import "./changes.css";

takeTokenFromLink();
mount(<ChangesPage canDraw={hasWebGl()} />, t("changes.changes"));
