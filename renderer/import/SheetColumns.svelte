<!-- @component A sheet's first rows, with a choice over each column of what it is taken for. -->
<script lang="ts">
  import { COLUMN_ROLES, type ColumnRole, type Findings } from '../../shared/formats/readOptions';
  import Select from '../controls/Select.svelte';
  import { ROLE_TITLES, withRole } from './columnRoles';

  interface Props {
    table: NonNullable<Findings['table']>;
    roles: readonly ColumnRole[];
    onchoose: (roles: ColumnRole[]) => unknown;
  }

  const { table, roles, onchoose }: Props = $props();
  const options = COLUMN_ROLES.map((value) => ({ value, label: ROLE_TITLES[value] }));
  const width = $derived(Math.max(table.headers.length, ...table.rows.map((row) => row.length)));
  const shown = $derived(Array.from({ length: width }, (_, at) => roles[at] ?? 'ignored'));
</script>

<div>
  <table aria-label="First rows">
    <thead>
      <tr>
        {#each shown as role, at (at)}
          <th>
            <Select
              aria-label="Column {table.headers[at] || at + 1}"
              value={role}
              {options}
              onchoose={(chosen) => onchoose(withRole(shown, at, chosen as ColumnRole))}
            />
            <p class="one-line dim">{table.headers[at]}</p>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each table.rows as row, line (line)}
        <tr>
          {#each shown as role, at (at)}
            <td class={['one-line', { dim: role === 'ignored' }]}>{row[at]}</td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    max-height: 14em;
    padding: var(--space-1);
    overflow: auto;
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  th {
    min-width: 8em;
    font-weight: normal;
    text-align: left;
    vertical-align: top;
  }
  th :global(select) {
    height: var(--control-height);
    padding-left: var(--space-2);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface-raised);
  }
  p,
  td {
    max-width: 16em;
    padding: 0 var(--space-2);
  }
</style>
