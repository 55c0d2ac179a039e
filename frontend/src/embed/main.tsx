import { takeTokenFromLink } from "../api/token";
import { hasWebGl, preloadCity } from "../city/useCity";
import { t } from "../i18n";
import { mount } from "../ui";
import { EmbedPage } from "./EmbedPage";
import { isFramed } from "./host";
import "../city/city.css";
import "../city/layout.css";
import "./embed.css";
import "./editor/editor.css";

if (!isFramed) takeTokenFromLink();
const canDraw = hasWebGl();
if (canDraw) preloadCity();
mount(<EmbedPage canDraw={canDraw} />, t("common.cityD"));
