import { language, t } from "../i18n";
import { Button, Checkbox, ChoiceField, quantity, TextField } from "../ui";
import type { Workspace } from "./Workspace";
import { area } from "./geometry";
import { NumberField } from "./inputs";
import type { Parameter, Place, Value } from "./model";
import { useUnfinishedSketch, type SketchRequest } from "./useSketch";

export function isPlaced({ type }: Parameter): boolean {
  return type === "POINT" || type === "POINTS" || type === "AREA";
}

/** Asks for a parameter's place on the city. */
export function sketchFor({ name: id, type, label }: Parameter, onValue: (value: Value) => void): SketchRequest {
  const name = language === "en" ? label.toLowerCase() : label;
  if (type === "POINT")
    return { id, shape: "point", hint: t("plan.click", { name }), onDone: ([place]) => onValue(place) };
  return type === "AREA"
    ? { id, shape: "area", hint: t("plan.clickCorners", { name }), onDone: onValue }
    : { id, shape: "points", hint: t("plan.clickEach", { name }), onDone: onValue };
}

function describe({ type }: Parameter, value: Value): string {
  if (type === "POINT") return (value as Place).map((number) => number?.toFixed(1)).join(", ");
  return type === "AREA"
    ? quantity(area(value as Place[]), "m²")
    : t("plan.placed", { length: (value as Place[]).length });
}

interface ParameterFieldProps {
  parameter: Parameter;
  value: Value;
  workspace: Workspace;
  onChange: (value: Value) => void;
}

/** The control for any parameter that the server declares. */
export function ParameterField({ parameter, value, workspace, onChange }: ParameterFieldProps) {
  const { type, fallback, unit, min, max } = parameter;
  const { label, hint } = parameter;
  const text = typeof value === "string" ? value : String(fallback ?? "");
  useUnfinishedSketch(workspace.sketch, isPlaced(parameter) ? sketchFor(parameter, onChange) : undefined);
  if (isPlaced(parameter)) {
    return (
      <div class="field">
        <span class="field-label">{label}</span>
        <div class="row">
          <Button
            aria-label={t("plan.set", { label: label.toLowerCase() })}
            onClick={() => workspace.sketch.begin(sketchFor(parameter, onChange))}
          >
            {value ? describe(parameter, value) : type === "AREA" ? t("plan.draw") : t("plan.choose")}
          </Button>
          {value ? (
            <Button kind="quiet" onClick={() => onChange(undefined)}>
              {t("plan.clear")}
            </Button>
          ) : (
            !parameter.required && <span class="hint">{t("plan.optional")}</span>
          )}
        </div>
      </div>
    );
  }
  switch (type) {
    case "NUMBER":
      return (
        <NumberField {...{ label, unit, hint, min, max, onChange }} value={(value ?? fallback) as number | null} />
      );
    case "CHOICE":
      return (
        <ChoiceField
          label={label}
          value={text}
          options={parameter.choices.map((choice, index) => [choice, parameter.choiceLabels[index] ?? choice])}
          onChange={onChange}
        />
      );
    case "RULE":
      return (
        <ChoiceField
          label={label}
          value={text}
          options={[
            ...(fallback ? [] : [["", t("plan.citysRule")] as const]),
            ...workspace.overview.rules.map((rule) => [rule.id, rule.name] as const),
          ]}
          onChange={onChange}
        />
      );
    case "VARIANTS": {
      const others = workspace.project?.variants.filter(({ id }) => id !== workspace.editor.variant?.id) ?? [];
      const chosen = others.map(({ id }) => id).filter((id) => text.split(",").includes(id));
      return (
        <div class="field" role="group" aria-label={label}>
          <span class="field-label">{label}</span>
          {others.map(({ id, name }) => (
            <Checkbox
              key={id}
              label={name}
              checked={chosen.includes(id)}
              onChange={(on) => onChange((on ? [...chosen, id] : chosen.filter((other) => other !== id)).join(","))}
            />
          ))}
          <span class="hint">{others.length > 0 ? hint : t("plan.noOtherVariants")}</span>
        </div>
      );
    }
    case "FILE": {
      const files = workspace.overview.files.filter(({ kind }) => kind === parameter.fileKind);
      const options = [["", t("plan.none")] as const, ...files.map((file) => [file.id, file.name] as const)];
      return (
        <ChoiceField
          label={label}
          value={text}
          options={options}
          hint={files.length > 0 ? undefined : t("plan.addFileUnder")}
          onChange={onChange}
        />
      );
    }
    default:
      return (
        <TextField
          label={label}
          hint={parameter.required ? undefined : hint}
          type={type === "DATE" ? "date" : type === "TIME" ? "time" : "text"}
          value={text}
          onText={onChange}
        />
      );
  }
}
