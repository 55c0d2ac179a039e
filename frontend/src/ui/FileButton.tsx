import { ImagePlus, Upload } from "lucide-preact";

interface FileButtonProps {
  label: string;
  /** Whether only pictures are offered. */
  pictures?: boolean;
  disabled?: boolean;
  onChoose: (file: File) => void;
}

/** Looks like a button, and opens the browser's choice of a file. */
export function FileButton({ label, pictures, disabled, onChoose }: FileButtonProps) {
  return (
    <label class="button file-button">
      {pictures ? <ImagePlus aria-hidden /> : <Upload aria-hidden />}
      {label}
      <input
        type="file"
        accept={pictures ? "image/*" : undefined}
        disabled={disabled}
        onChange={({ currentTarget: input }) => {
          const file = input.files?.[0];
          if (file) onChoose(file);
          input.value = "";
        }}
      />
    </label>
  );
}
