import { mount } from "../ui";
import { TownPage } from "./TownPage";
import "../city/city.css";
import "../city/layout.css";

mount(<TownPage />);
