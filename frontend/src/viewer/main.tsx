import { takeTokenFromLink } from "../api/token";
import { hasWebGl, preloadCity } from "../city/useCity";
import { mount } from "../ui";
import { App } from "./App";
import "../city/city.css";
import "./levels.css";
import "../city/layout.css";

takeTokenFromLink();
const canDraw = hasWebGl();
if (canDraw) preloadCity();
mount(<App canDraw={canDraw} />);
