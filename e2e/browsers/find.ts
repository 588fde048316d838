/**
 * Runs in the page, so it stands alone. The visible element of a role whose name holds the text,
 * or null while there is none that can be used.
 */
export function find(role: string, name: string): Element | null {
  const tags = {
    button: 'button:not([role]), summary',
    textbox: 'input:not([type=radio], [type=file]), textarea',
    region: 'section',
    list: 'ul',
    banner: 'header',
  };
  const nameOf = (element) =>
    element.getAttribute('aria-label') ??
    (document.getElementById(element.getAttribute('aria-labelledby')) ?? element.labels?.[0] ?? element)
      .textContent;
  const matches = [...document.querySelectorAll(`[role=${role}], ${tags[role] ?? role}`)].filter(
    (element) =>
      element.checkVisibility() && !element.closest('[inert], :disabled') && nameOf(element).includes(name),
  );
  return matches.find((element) => nameOf(element).trim() === name) ?? matches[0] ?? null;
}
