// `npm run tarballs`: packs the built packages into the folder `tarballs`.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./packages.mjs";
import { pack } from "./tarballs.mjs";

const folder = join(ROOT, "tarballs");
mkdirSync(folder, { recursive: true });
for (const file of Object.values(pack(folder))) console.log(file);
