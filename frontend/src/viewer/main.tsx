import { takeTokenFromLink } from "../api/token";
import { hasWebGl } from "../city/useCity";
import { mount } from "../ui";
import { App } from "./App";
import "../city/city.css";
import "./levels.css";
import "../city/layout.css";

takeTokenFromLink();
mount(<App canDraw={hasWebGl()} />);
