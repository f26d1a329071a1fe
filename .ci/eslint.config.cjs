// For the page's scripts, joined in the order of page.html, and for those of its tests.
const browser = `document window location history navigator setTimeout clearTimeout atob structuredClone
  TextDecoder TextEncoder WebAssembly Event InputEvent KeyboardEvent MouseEvent`;

module.exports = [
  require("@eslint/js").configs.recommended,
  {
    languageOptions: {
      sourceType: "script",
      globals: Object.fromEntries(browser.split(/\s+/).map((name) => [name, "readonly"])),
    },
    rules: {
      "eqeqeq": "error",
      "prefer-const": "error",
      "no-eval": "error",
      "no-restricted-properties": ["error", { property: "innerHTML" }, { property: "insertAdjacentHTML" }],
    },
  },
];
