/** What a conversion asks of the platform. */
import type { Variable } from '../../../src/java/tree/nodes';
import type { Symbols } from '../../../src/symbols/symbols';
import { ancestry, upperBounds } from '../../../src/types/hierarchy';
import { describe, isClass, type ClassInfo, type Type } from '../../../src/types/types';
import { byClass, isAndroidClass, type Need } from '../../platform';
import type { Conversion } from '../conversion';

/**
 * The API level from which a class is closeable: each of Android's own, and those from Java that were not so at first.
 * Up to 28 these are the facts of the Android SDK's `api-versions.xml`.
 */
const CLOSEABLE_LEVELS = byClass({
  5: `android.bluetooth.BluetoothServerSocket android.bluetooth.BluetoothSocket`,
  9: `android.os.DropBoxManager$Entry`,
  10: `android.nfc.tech.TagTechnology`,
  11: `android.util.JsonReader android.util.JsonWriter`,
  14: `android.net.http.HttpResponseCache`,
  16: `android.database.Cursor android.database.sqlite.SQLiteClosable android.os.ParcelFileDescriptor`,
  17: `android.net.LocalSocket`,
  19: `android.content.res.AssetFileDescriptor android.content.res.XmlResourceParser android.media.Image
    android.media.ImageReader java.io.ObjectInput java.io.ObjectOutput java.net.DatagramSocket
    java.net.ServerSocket java.net.Socket java.nio.channels.FileLock java.nio.channels.Selector
    java.sql.Connection java.sql.ResultSet java.sql.Statement java.util.Scanner java.util.zip.ZipFile`,
  21: `android.content.pm.PackageInstaller$Session android.content.res.AssetManager android.graphics.pdf.PdfRenderer
    android.graphics.pdf.PdfRenderer$Page android.hardware.camera2.CameraCaptureSession
    android.hardware.camera2.CameraDevice android.hardware.camera2.DngCreator`,
  23: `android.app.usage.NetworkStats android.media.ImageWriter android.media.MediaDataSource
    android.media.midi.MidiDevice android.media.midi.MidiDevice$MidiConnection android.media.midi.MidiInputPort
    android.media.midi.MidiOutputPort`,
  24: `android.content.ContentProviderClient android.drm.DrmManagerClient java.net.URLClassLoader`,
  26: `android.hardware.HardwareBuffer android.media.MediaCas android.media.MediaCas$Session
    android.media.MediaDescrambler android.media.VolumeShaper
    android.net.wifi.WifiManager$LocalOnlyHotspotReservation android.net.wifi.aware.DiscoverySession
    android.net.wifi.aware.WifiAwareSession`,
  27: `android.net.wifi.p2p.WifiP2pManager$Channel android.os.SharedMemory`,
  28: `android.net.IpSecManager$SecurityParameterIndex android.net.IpSecManager$UdpEncapsulationSocket
    android.net.IpSecTransform android.telephony.MbmsDownloadSession android.telephony.MbmsStreamingSession`,
  29: `android.database.sqlite.SQLiteOpenHelper android.media.MediaMetadataRetriever`,
  31: `android.content.res.TypedArray`,
});

const CLOSEABLE = ['java.io.Closeable', 'java.lang.AutoCloseable'];

/** The classes among a type and its ancestors that make it closeable, in some version of them. */
export function closeableThrough(type: Type): ClassInfo[] {
  const line = upperBounds(type).classes.flatMap(({ info }) => [...ancestry(info).known.values()]);
  const isDirectly = (info: ClassInfo): boolean =>
    info.closeableFrom !== undefined ||
    info.supertypes().some((supertype) => CLOSEABLE.some((name) => isClass(supertype, name)));
  return line.map(({ info }) => info).filter((info) => !CLOSEABLE.includes(info.name) && isDirectly(info));
}

export function needsOf({ statement, resources }: Conversion, symbols: Symbols): Need[] {
  const construct: Need = {
    fact: 'try-with-resources calls `Throwable.addSuppressed`, which exists',
    at: statement,
    java: 7,
    android: 19,
    isDesugared: true,
  };
  return [
    ...(statement.resources.length === 0 ? [construct] : []),
    ...resources.flatMap(({ variable }) => needsOfClosing(variable, symbols)),
  ];
}

function needsOfClosing(variable: Variable, symbols: Symbols): Need[] {
  const type = symbols.attribution.variableType(variable);
  const classes = closeableThrough(type);
  if (classes.length === 0) return [];
  // One class that is closeable on a platform is enough.
  const java = Math.min(...classes.map(({ closeableFrom = 0 }) => closeableFrom));
  const api = Math.min(...classes.map(apiLevelOf));
  if (java === 0 && api === 1) return [];
  return [
    { fact: `\`${describe(type)}\` is closeable`, at: variable, java, android: api < Infinity ? api : 'unknown' },
  ];
}

/** Android follows the JDK's later changes in its own time. */
const apiLevelOf = ({ name, closeableFrom }: ClassInfo): number =>
  CLOSEABLE_LEVELS.get(name) ?? (isAndroidClass(name) || closeableFrom ? Infinity : 1);
