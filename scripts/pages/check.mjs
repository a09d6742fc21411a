// Drives the report's pages in headless Chromium, from file://.
//
//   node scripts/pages/check.mjs BINARY [REPORT] [--only PATTERN]
//
// REPORT is a folder that `lowbound report` wrote; without it, the pages are made as they are
// needed. --only runs the checks whose fact matches the regular expression. The browser is
// $CHROMIUM, or else the `chromium` on the PATH.

import { finish } from "./browser.mjs";

await import("./checks/gadget.mjs");
await import("./checks/protocol.mjs");
await import("./checks/course.mjs");
await import("./checks/lecture.mjs");
await import("./checks/site.mjs");
await finish();
