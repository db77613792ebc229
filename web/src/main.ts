// Starts the page with the work of its link, else the saved work, else an example.

import { Playground } from "./playground";
import { offerKeys } from "./views/keys";
import { offerLanguages, offerThemes } from "./views/preferences";
import { offerSplitters } from "./views/splitters";
import { offerTabs } from "./views/tabs";
import { Workspace } from "./workspace";

offerThemes();
offerLanguages(() => workspace.translate());
offerTabs();
offerSplitters();
offerKeys();
const workspace: Workspace = new Workspace((host) => new Playground(host));
