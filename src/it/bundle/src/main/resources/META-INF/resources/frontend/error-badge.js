customElements.define('error-badge', class extends HTMLElement {
  connectedCallback() {
    this.textContent = 'Drawn by error-badge.js';
  }
});
