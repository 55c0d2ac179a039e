import { useId } from "preact/hooks";

interface SegmentedProps<T> {
  label: string;
  options: readonly { value: T; label: string }[];
  value: T;
  onChange: (value: T) => void;
  hint?: string;
}

/** A choice among a few options, all in sight. It is made of radio buttons, so the arrow keys work. */
export function Segmented<T extends string | number>({ label, options, value, onChange, hint }: SegmentedProps<T>) {
  const id = useId();
  return (
    <div class="field">
      <span class="field-label" id={id}>
        {label}
      </span>
      <div class="segmented" role="radiogroup" aria-labelledby={id}>
        {options.map((option) => (
          <label key={option.value}>
            <input type="radio" name={id} checked={option.value === value} onChange={() => onChange(option.value)} />
            {option.label}
          </label>
        ))}
      </div>
      {hint && <p class="hint">{hint}</p>}
    </div>
  );
}
