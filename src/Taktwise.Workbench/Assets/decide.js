// Whether every field of a form has taken its text. If one has not, it gets the focus.
export function isSound(form) {
  const refused = form.querySelector("[aria-invalid=true]");
  refused?.closest("details")?.setAttribute("open", "");
  refused?.focus();
  return !refused;
}
