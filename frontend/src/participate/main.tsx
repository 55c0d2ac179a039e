import { takeTokenFromLink } from "../api/token";
import { mount } from "../ui";
import { Portal } from "./Portal";
import "../city/city.css";
import "./portal.css";
import "./panels.css";
import "./comments.css";
import "./stage.css";

takeTokenFromLink();
if (new URLSearchParams(location.search).has("desk")) void import("./staff/Desk").then(({ Desk }) => mount(<Desk />));
else mount(<Portal />);
