import { takeTokenFromLink } from "../api/token";
import { hasWebGl } from "../city/useCity";
import { loadServerTexts } from "../i18n/server";
import { mount } from "../ui";
import { App } from "./App";
import "../city/city.css";
import "./levels.css";
import "./viewer.css";

takeTokenFromLink();
void loadServerTexts("reasons", "imports", "problems").then(() => mount(<App canDraw={hasWebGl()} />));
