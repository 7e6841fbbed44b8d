// npm start: installs and builds, then serves in this very process, so that signals reach the supervisor.
await import("./install.mjs");
await import("./build.mjs");
process.argv.splice(2, 0, "serve", "--demo-unless-configured");
await import("../dist/joe-links.js");
