import htmx from "htmx.org";
import { showToast } from "./toasts.ts";

Object.assign(htmx.config, {
  allowEval: false,
  allowScriptTags: false,
  includeIndicatorStyles: false,
  attributesToSettle: [],
  disableInheritance: true,
  // Back and Forward load the page afresh: a snapshot could show deleted links or a token that was meant to be seen once.
  historyCacheSize: 0,
  refreshOnHistoryMiss: true,
  historyRestoreAsHxRequest: false,
  reportValidityOfForms: true,
  defaultSettleDelay: 0,
});

interface SwapDetail {
  xhr: XMLHttpRequest;
  target: Element;
  shouldSwap: boolean;
  isError: boolean;
}

document.addEventListener("htmx:beforeSwap", (event) => {
  const { detail } = event as CustomEvent<SwapDetail>;
  const { xhr } = detail;
  if (xhr.status < 400) return;
  detail.isError = false;
  // The app answers a failure with the form and its messages, or with a toast. Anything else comes from a proxy.
  if (/hx-request/i.test(xhr.getResponseHeader("vary") ?? "")) {
    detail.shouldSwap = xhr.getResponseHeader("hx-reswap") !== "none";
  } else {
    showToast("error", `The server could not answer (error ${xhr.status}). Try again in a moment.`);
  }
});

document.addEventListener("htmx:sendError", () => {
  showToast("error", "The server can't be reached. Check your connection and try again.");
});

// The target may have been replaced, or its modal closed, while the request was on its way.
function followReplacedTarget(event: Event): void {
  const { detail } = event as CustomEvent<SwapDetail>;
  if (detail.target.isConnected) return;
  const successor = document.getElementById(detail.target.id);
  if (successor) detail.target = successor;
  else detail.shouldSwap = false;
}

// On the target itself, because the events of a removed element no longer reach the document.
document.addEventListener("htmx:beforeSend", (event) => {
  const { target } = (event as CustomEvent<SwapDetail>).detail;
  target.addEventListener("htmx:beforeSwap", followReplacedTarget);
});

// A second click on a form's button would be sent after the first, and be refused as a duplicate.
document.addEventListener("htmx:confirm", (event) => {
  const { elt, verb } = (event as CustomEvent<{ elt: Element; verb: string }>).detail;
  if (verb !== "get" && elt.matches("form.htmx-request")) event.preventDefault();
});
