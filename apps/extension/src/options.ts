import { configuredServer, KEYWORD, parseServer, redirectTo, teachAddressBar } from "./server.ts";

const field = document.getElementById("server") as HTMLInputElement;
const status = document.getElementById("status") as HTMLElement;

async function save(): Promise<void> {
  const server = parseServer(field.value);
  const isFirst = (await configuredServer()) === "";
  await redirectTo(server);
  await chrome.storage.local.set({ server });
  field.value = server;
  status.textContent = `Saved. ${KEYWORD}/… now leads to ${server}.`;
  if (isFirst) await teachAddressBar();
}

field.form?.addEventListener("submit", (event): void => {
  event.preventDefault();
  save().catch((error: Error): void => {
    status.textContent = error.message;
  });
});

void configuredServer().then((server): void => {
  field.value ||= server;
});
