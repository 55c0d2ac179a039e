import { takeTokenFromLink } from "../api/token";
import { loadServerTexts } from "../i18n/server";
import { mount } from "../ui";
import { Portal } from "./Portal";
import "../city/city.css";
import "./portal.css";
import "./panels.css";
import "./comments.css";
import "./stage.css";

takeTokenFromLink();
if (new URLSearchParams(location.search).has("desk"))
  void Promise.all([import("./staff/Desk"), loadServerTexts("imports", "problems")]).then(([{ Desk }]) =>
    mount(<Desk />),
  );
else mount(<Portal />);
