/** An exit sign. It is also the favicon. */
export const LOGO_SVG: string =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32" aria-hidden="true">' +
  '<rect width="32" height="32" rx="7" fill="#046a42"/>' +
  '<rect x="2.5" y="2.5" width="27" height="27" rx="5" fill="none" stroke="#fff" stroke-width="1.2"/>' +
  '<path d="M10 22 21 11m-8-.5h8.5V19" fill="none" stroke="#fff" stroke-width="3.4" stroke-linecap="round" stroke-linejoin="round"/>' +
  "</svg>";
