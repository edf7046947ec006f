<script lang="ts">
  interface Props {
    label: string;
    explanation: string;
    /** Undefined shows that it is on for some and off for others. */
    checked: boolean | undefined;
    /** Once this has settled the box shows `checked` again, whether or not that has changed. */
    ontoggle: (checked: boolean) => unknown;
  }

  const { label, explanation, checked, ontoggle }: Props = $props();
  const id = $props.id();

  async function toggle(box: HTMLInputElement): Promise<void> {
    await ontoggle(box.checked);
    box.checked = checked ?? false;
    box.indeterminate = checked === undefined;
  }
</script>

<div>
  <input
    {id}
    type="checkbox"
    checked={checked ?? false}
    indeterminate={checked === undefined}
    aria-describedby="{id}-explanation"
    onchange={({ currentTarget }) => toggle(currentTarget)}
  />
  <label for={id}>{label}</label>
  <p id="{id}-explanation" class="dim">{explanation}</p>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: center;
    margin-top: var(--space-1);
  }
  input {
    outline-offset: 1px;
    accent-color: var(--accent);
  }
  input:disabled + label {
    color: var(--text-dim);
  }
  label,
  p {
    grid-column: 2;
    padding-left: var(--space-2);
  }
  p {
    font-size: var(--size-small);
  }
</style>
