customElements.define('unused-badge', class extends HTMLElement {
  connectedCallback() {
    this.textContent = 'Drawn by unused-badge.js';
  }
});
