<!-- @component One option of a reading. A typed value is taken on Enter, or on leaving the field. -->
<script lang="ts">
  import FormRow from '../controls/FormRow.svelte';
  import Select from '../controls/Select.svelte';
  import type { OptionField } from './optionFields';

  interface Props {
    field: OptionField;
    /** Resolves to whether the text would do. */
    ontext: (text: string) => Promise<boolean>;
  }

  const { field, ontext }: Props = $props();
  // Apart from `field`, so that news of a reading leaves half-typed text alone.
  const text = $derived(field.text);
  let isFaulty = $state(false);
</script>

<FormRow label={field.label} problem={isFaulty ? field.advice : undefined}>
  {#snippet children(control)}
    {#if field.choices}
      <Select
        {...control}
        data-unanswered={text === undefined}
        value={text}
        placeholder="Choose…"
        options={field.choices}
        onchoose={ontext}
      />
    {:else}
      <input
        id={control.id}
        type="text"
        class="figures"
        aria-invalid={control['aria-invalid']}
        aria-describedby={control['aria-describedby']}
        data-unanswered={text === undefined}
        placeholder="Not set"
        value={text ?? ''}
        onchange={async ({ currentTarget }) => (isFaulty = !(await ontext(currentTarget.value)))}
      />
    {/if}
  {/snippet}
</FormRow>
