import { takeTokenFromLink } from "../api/token";
import { hasWebGl } from "../city/useCity";
import { mount } from "../ui";
import { App } from "./App";
import "../city/city.css";
import "./levels.css";
import "../city/layout.css";

takeTokenFromLink();
// Cesium is most of the page's weight, and comes while the page still asks what to show.
void import("../city/City").catch(console.warn);
mount(<App canDraw={hasWebGl()} />);
