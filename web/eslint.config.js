import typescript from "typescript-eslint";

const markup = ["innerHTML", "outerHTML", "insertAdjacentHTML"];

export default typescript.config(
  { ignores: ["dist", "test-results", "src/toolchain/types.ts"] },
  typescript.configs.strict,
  {
    files: ["**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // A program's text and output must never become markup.
      "no-restricted-properties": ["error", ...markup.map((property) => ({ property }))],
    },
  },
);
