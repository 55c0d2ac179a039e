import { existsSync, readdirSync } from "node:fs";
import js from "@eslint/js";
import hooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

/** A folder with a page of its own. What two of them share belongs in one of the other folders. */
const FEATURES = readdirSync("src").filter((folder) => existsSync(`src/${folder}/main.tsx`));

const importsNoFeatureBut = (folder) => ({
  files: [`src/${folder}/**/*.{ts,tsx}`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: FEATURES.filter((feature) => feature !== folder).map((feature) => ({
          regex: `^(\\.\\./)+${feature}/`,
          message: "Move what features share to a folder without a page, such as ui, api or city.",
        })),
      },
    ],
  },
});

export default defineConfig(
  { ignores: ["dist", "target"] },
  js.configs.recommended,
  readdirSync("src").map(importsNoFeatureBut),
  {
    files: ["**/*.{ts,tsx}"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { "react-hooks": hooks },
    rules: {
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
  {
    // Cesium's types declare its interfaces as classes.
    files: ["src/city/**/*.ts", "src/*/scene/*.ts"],
    rules: { "@typescript-eslint/no-unsafe-class-instance-assignment": "off" },
  },
);
