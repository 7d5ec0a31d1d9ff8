customElements.define('annotated-badge', class extends HTMLElement {
  connectedCallback() {
    this.textContent = 'Drawn by annotated-badge.js';
  }
});
