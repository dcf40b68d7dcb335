<script lang="ts">
  import { tr } from '../language';

  const drivers = $derived([
    {
      system: 'Windows',
      advice: tr(
        'It fetches the driver when the board is first plugged in, if it is online. If Device Manager shows "FT232R USB UART" with a warning, install the VCP driver from ftdichip.com.',
        'ネットにつながっていれば、初めて挿したときにドライバが自動で入ります。デバイスマネージャーの「FT232R USB UART」に警告が出ているときは、ftdichip.com の VCP ドライバを入れます。',
      ),
    },
    {
      system: 'macOS',
      advice: tr(
        'The driver is built in. If it asks whether to let the accessory connect, allow it.',
        'ドライバは最初から入っています。アクセサリの接続を許可するか聞かれたら、許可します。',
      ),
    },
    {
      system: 'Linux',
      advice: tr(
        'The driver, ftdi_sio, is built in. Run "sudo usermod -aG dialout $USER", and log in again.',
        'ドライバ（ftdi_sio）は最初から入っています。「sudo usermod -aG dialout $USER」を実行して、ログインし直します。',
      ),
    },
  ]);
</script>

<details>
  <summary>{tr('Nothing appears?', '見つからないときは')}</summary>
  <ol>
    <li>
      {tr(
        "Is the board's red power lamp lit? If not, push the cable in, or try another socket.",
        'ボードの赤い電源ランプはついていますか。消えていたら、ケーブルを挿し直すか、別の USB 端子を試します。',
      )}
    </li>
    <li>
      {tr(
        'Try another cable. Some only charge, and carry no data.',
        '別のケーブルを試します。充電専用で、通信できないケーブルもあります。',
      )}
    </li>
    {#each drivers as { system, advice } (system)}<li><b>{system}:</b> {advice}</li>{/each}
  </ol>
</details>

<style>
  ol {
    padding-left: var(--space-5);
    font-size: var(--text-small);
  }
</style>
