import { index } from "@params";
import { titles } from "./titles.js";

titles(index).then((all) => (document.querySelector("nav").title = all.join(", ")));
