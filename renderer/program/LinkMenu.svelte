<!-- Which files make up the program, in a language that can link. -->
<script lang="ts">
  import { canLink } from '../../core/machines/linking';
  import type { DocumentView } from '../../core/protocol/workspace';
  import { tr } from '../language';
  import Menu from '../shell/Menu.svelte';
  import { workbench } from '../workbench.svelte';
  import { linkNeeded } from './document-actions';
  import { program } from './program.svelte';
  import { workspace } from './workspace.svelte';

  const { main }: { main: DocumentView } = $props();
  const others = $derived(
    workspace.documents.filter((other) => canLink(main.language, other) && !program.files.includes(other)),
  );

  const link = (other: string, linked: boolean): Promise<unknown> =>
    workbench.send('workspace.link', { id: main.id, other, linked });
</script>

<Menu
  label={tr('Link', 'リンク')}
  groups={() => [
    {
      title: tr(`Add to ${main.name}`, `${main.name} に加える`),
      items: [
        ...others.map(({ id, name }) => ({ name, choose: () => link(id, true) })),
        {
          name: tr('Whatever has the missing labels', '足りないラベルのあるファイルを探す'),
          choose: linkNeeded,
        },
      ],
    },
    {
      title: tr(`Take out of ${main.name}`, `${main.name} から外す`),
      items: program.files.slice(1).map(({ id, name }) => ({ name, choose: () => link(id, false) })),
    },
  ]}
/>
