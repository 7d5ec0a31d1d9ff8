customElements.define('lazy-badge', class extends HTMLElement {
  connectedCallback() {
    this.textContent = 'Drawn by lazy-badge.js';
  }
});
