import { useState } from "preact/hooks";
import { Button } from "./Button";
import { TextField } from "./TextField";
import { submitting } from "./useAction";

/** Asks for the name of something new, or for a new name. */
export function NameForm({
  label,
  action,
  initial = "",
  onName,
}: {
  label: string;
  action: string;
  initial?: string;
  onName: (name: string) => void;
}) {
  const [name, setName] = useState(initial);
  return (
    <form class="row name-form" onSubmit={submitting(() => onName(name))}>
      <TextField label={label} required maxLength={200} value={name} onText={setName} />
      <Button type="submit">{action}</Button>
    </form>
  );
}
