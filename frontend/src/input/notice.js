// A message over the page, which covers little of it and takes no focus. Apps style it by [data-typed-notice].

/** A stylesheet would need the leave of the page's content security policy, and this does not. */
const STYLE = `position:fixed;inset:auto 0 1rem;z-index:1000;margin:0 auto;box-sizing:border-box;width:fit-content;max-width:min(40rem,calc(100vw - 2rem));
display:flex;gap:1rem;align-items:center;padding:.75rem 1rem;border:0;border-radius:.5rem;font:inherit;line-height:1.4;pointer-events:auto;
color:#fff;background:#7a1c12;box-shadow:0 2px 12px #0005`;

/**
 * Shows a message in place of the last one of its kind.
 * @param {string} kind
 * @param {string | null} text null only takes the last one away
 * @param {string} label the button's
 * @param {() => void} [action] the button's, which by default closes the notice
 */
export function notice(kind, text, label, action) {
  document.querySelector(`[data-typed-notice=${kind}]`)?.remove();
  if (!text) return;
  const box = document.body.appendChild(document.createElement('div'));
  box.dataset.typedNotice = kind;
  box.style.cssText = STYLE;
  box.setAttribute('role', 'alert');
  box.appendChild(document.createElement('span')).textContent = text;
  const button = box.appendChild(document.createElement('button'));
  button.textContent = label;
  button.style.cssText = 'flex:none;padding:.25rem .75rem;border:1px solid;border-radius:.25rem;font:inherit;color:inherit;background:none;cursor:pointer';
  button.addEventListener('click', action ?? (() => box.remove()));
  // Vaadin 25 shows its dialogs in the top layer.
  box.popover = 'manual';
  box.showPopover?.();
}
