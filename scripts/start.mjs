// npm start: installs and builds, then serves in this very process, so that signals reach the supervisor.
const parent = process.ppid;
await import("./install.mjs");
await import("./build.mjs");

// npm passes SIGTERM to its shell, and Debian's shell dies without passing it on.
setInterval(() => process.ppid !== parent && process.kill(process.pid, "SIGTERM"), 200).unref();
process.argv.splice(2, 0, "serve", "--demo-unless-configured");
await import("../dist/joe-links.js");
