// Carries what was typed in a form through the sign-in that an expired session leads to.
import { on } from "./events.ts";
import { showToast } from "./toasts.ts";

const KEY = "joe-links-unsaved";

/** How to find a form again, on a page that was loaded afresh. */
interface Place {
  action: string;
  /** The `hx-get` of the link that was pressed before the typing began, which may be what opened the form. */
  opener: string;
}

interface Unsaved extends Place {
  page: string;
  fields: string;
}

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

const currentPage = (): string => location.pathname + location.search;

function findForm({ action }: Place): HTMLFormElement | null {
  return document.querySelector(`form[method=post][action="${CSS.escape(action)}"]`);
}

function keep(place: Place): void {
  const form = findForm(place);
  if (!form) return;
  const fields = new URLSearchParams();
  for (const [name, value] of new FormData(form)) if (typeof value === "string") fields.append(name, value);
  sessionStorage.setItem(KEY, JSON.stringify({ ...place, page: currentPage(), fields: String(fields) }));
}

/** Hidden fields are filled too: the old `version` is what reveals an edit that someone made meanwhile. */
function refill(unsaved: Unsaved): boolean {
  const form = findForm(unsaved);
  if (!form) return false;
  const fields = new URLSearchParams(unsaved.fields);
  for (const control of form.querySelectorAll<Control>("input:not([type=file]), textarea, select")) {
    const values = fields.getAll(control.name);
    if ("checked" in control && /^(checkbox|radio)$/.test(control.type))
      control.checked = values.includes(control.value);
    else control.value = values[0] ?? control.value;
    control.dispatchEvent(new Event("input", { bubbles: true }));
  }
  showToast("success", "What you typed is back. It is not saved yet.");
  return true;
}

function bringBack(): void {
  const unsaved: Unsaved | null = JSON.parse(sessionStorage.getItem(KEY) ?? "null");
  if (unsaved?.page !== currentPage()) return;
  sessionStorage.removeItem(KEY);
  if (refill(unsaved)) return;
  const opener = document.querySelector<HTMLElement>(`a[hx-get="${CSS.escape(unsaved.opener)}"]`);
  if (!opener) return;
  document.addEventListener("htmx:afterSettle", () => refill(unsaved), { once: true });
  opener.click();
}

let opener = "";
let typedIn: Place | undefined;

on("click", "a[hx-get]", (link) => {
  opener = link.getAttribute("hx-get") ?? "";
});

on("input", "form[method=post]", (form) => {
  typedIn = { action: form.getAttribute("action") ?? "", opener };
});

document.addEventListener("htmx:beforeOnLoad", (event) => {
  const { xhr } = (event as CustomEvent<{ xhr: XMLHttpRequest }>).detail;
  if (xhr.status === 401 && typedIn) keep(typedIn);
});

// By then htmx has taken over the page's links.
document.addEventListener("htmx:load", bringBack, { once: true });
