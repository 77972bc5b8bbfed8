/**
 * When exceptions came to Java and Android. The facts are those of animal-sniffer's signatures for Java 5 to 7, and
 * of the Android SDK's `api-versions.xml` up to API 28.
 */
import { byClass, type Since } from './platform';

/** A class that was put above exceptions which a platform already had. */
export interface LaterSuperclass {
  name: string;
  subclasses: string[];
  since: Since;
  /** Whether the class itself came only then. */
  isNew: boolean;
}

export const LATER_SUPERCLASSES: LaterSuperclass[] = [
  {
    name: 'java.lang.ReflectiveOperationException',
    subclasses: [
      'java.lang.ClassNotFoundException',
      'java.lang.IllegalAccessException',
      'java.lang.InstantiationException',
      'java.lang.NoSuchFieldException',
      'java.lang.NoSuchMethodException',
      'java.lang.reflect.InvocationTargetException',
    ],
    since: { java: 7, android: 19 },
    isNew: true,
  },
  {
    name: 'javax.lang.model.UnknownEntityException',
    subclasses: [
      'javax.lang.model.element.UnknownAnnotationValueException',
      'javax.lang.model.element.UnknownElementException',
      'javax.lang.model.type.UnknownTypeException',
    ],
    since: { java: 7 },
    isNew: true,
  },
  {
    name: 'javax.lang.model.type.MirroredTypesException',
    subclasses: ['javax.lang.model.type.MirroredTypeException'],
    since: { java: 7 },
    isNew: false,
  },
  {
    name: 'java.security.UnrecoverableEntryException',
    subclasses: ['java.security.UnrecoverableKeyException'],
    since: { java: 6, android: 9 },
    isNew: false,
  },
  {
    name: 'java.lang.RuntimeException',
    subclasses: ['android.view.Surface$OutOfResourcesException'],
    since: { android: 19 },
    isNew: false,
  },
  {
    name: 'java.lang.AssertionError',
    subclasses: ['junit.framework.AssertionFailedError'],
    since: { android: 16 },
    isNew: false,
  },
];

/** The API level of each of Android's own exceptions, and of those from Java that it did not have from the start. */
export const EXCEPTION_LEVELS = byClass({
  1: `android.app.PendingIntent$CanceledException android.content.ActivityNotFoundException
    android.content.IntentFilter$MalformedMimeTypeException android.content.ReceiverCallNotAllowedException
    android.content.pm.PackageManager$NameNotFoundException android.content.res.Resources$NotFoundException
    android.database.CursorIndexOutOfBoundsException android.database.SQLException
    android.database.StaleDataException android.database.sqlite.SQLiteAbortException
    android.database.sqlite.SQLiteConstraintException android.database.sqlite.SQLiteDatabaseCorruptException
    android.database.sqlite.SQLiteDiskIOException android.database.sqlite.SQLiteDoneException
    android.database.sqlite.SQLiteException android.database.sqlite.SQLiteFullException
    android.database.sqlite.SQLiteMisuseException android.net.ParseException android.opengl.GLException
    android.os.BadParcelableException android.os.DeadObjectException android.os.ParcelFormatException
    android.os.RemoteException android.provider.Settings$SettingNotFoundException
    android.test.AssertionFailedError android.test.ComparisonFailure android.util.AndroidException
    android.util.AndroidRuntimeException android.util.TimeFormatException android.view.InflateException
    android.view.Surface$OutOfResourcesException android.view.SurfaceHolder$BadSurfaceTypeException
    android.view.WindowManager$BadTokenException android.widget.RemoteViews$ActionException`,
  4: `android.content.IntentSender$SendIntentException`,
  5: `android.accounts.AccountsException android.accounts.AuthenticatorException
    android.accounts.NetworkErrorException android.accounts.OperationCanceledException
    android.content.OperationApplicationException`,
  8: `javax.xml.datatype.DatatypeConfigurationException javax.xml.transform.TransformerConfigurationException
    javax.xml.transform.TransformerException javax.xml.transform.TransformerFactoryConfigurationError
    javax.xml.xpath.XPathException javax.xml.xpath.XPathExpressionException
    javax.xml.xpath.XPathFactoryConfigurationException javax.xml.xpath.XPathFunctionException
    org.w3c.dom.ls.LSException`,
  9: `android.net.sip.SipException android.nfc.FormatException java.io.IOError java.sql.SQLClientInfoException
    java.sql.SQLDataException java.sql.SQLFeatureNotSupportedException
    java.sql.SQLIntegrityConstraintViolationException java.sql.SQLInvalidAuthorizationSpecException
    java.sql.SQLNonTransientConnectionException java.sql.SQLNonTransientException java.sql.SQLRecoverableException
    java.sql.SQLSyntaxErrorException java.sql.SQLTimeoutException java.sql.SQLTransactionRollbackException
    java.sql.SQLTransientConnectionException java.sql.SQLTransientException java.util.ServiceConfigurationError
    java.util.zip.ZipError`,
  10: `android.nfc.TagLostException`,
  11: `android.app.Fragment$InstantiationException android.database.sqlite.SQLiteAccessPermException
    android.database.sqlite.SQLiteBindOrColumnIndexOutOfRangeException
    android.database.sqlite.SQLiteBlobTooBigException android.database.sqlite.SQLiteCantOpenDatabaseException
    android.database.sqlite.SQLiteDatabaseLockedException android.database.sqlite.SQLiteDatatypeMismatchException
    android.database.sqlite.SQLiteOutOfMemoryException android.database.sqlite.SQLiteReadOnlyDatabaseException
    android.database.sqlite.SQLiteTableLockedException android.graphics.SurfaceTexture$OutOfResourcesException
    android.os.NetworkOnMainThreadException android.renderscript.RSDriverException
    android.renderscript.RSIllegalArgumentException android.renderscript.RSInvalidStateException
    android.renderscript.RSRuntimeException android.util.Base64DataException android.util.MalformedJsonException
    android.view.KeyCharacterMap$UnavailableException`,
  14: `android.security.KeyChainException android.util.NoSuchPropertyException`,
  15: `android.os.TransactionTooLargeException`,
  16: `android.media.MediaCodec$CryptoException android.media.MediaCryptoException
    android.os.OperationCanceledException`,
  17: `android.view.WindowManager$InvalidDisplayException`,
  18: `android.media.DeniedByServerException android.media.MediaDrmException android.media.NotProvisionedException
    android.media.UnsupportedSchemeException`,
  19: `android.media.ResourceBusyException android.os.ParcelFileDescriptor$FileDescriptorDetachedException
    java.lang.ReflectiveOperationException javax.crypto.AEADBadTagException`,
  21: `android.hardware.camera2.CameraAccessException android.media.MediaCodec$CodecException
    android.media.MediaDrm$MediaDrmStateException android.system.ErrnoException java.util.IllformedLocaleException`,
  23: `android.media.MediaDrmResetException android.security.keystore.KeyExpiredException
    android.security.keystore.KeyNotYetValidException android.security.keystore.KeyPermanentlyInvalidatedException
    android.security.keystore.UserNotAuthenticatedException`,
  24: `android.icu.text.StringPrepParseException android.icu.util.ICUUncheckedIOException
    android.os.DeadSystemException android.os.FileUriExposedException java.io.UncheckedIOException
    java.nio.channels.AlreadyBoundException java.security.cert.CertificateRevokedException
    java.util.concurrent.CompletionException`,
  26: `android.app.AuthenticationRequiredException android.media.MediaCasException
    android.media.MediaCasException$DeniedByServerException
    android.media.MediaCasException$NotProvisionedException android.media.MediaCasException$ResourceBusyException
    android.media.MediaCasException$UnsupportedCasException android.media.MediaCasStateException
    android.media.MediaPlayer$NoDrmSchemeException android.media.MediaPlayer$ProvisioningNetworkErrorException
    android.media.MediaPlayer$ProvisioningServerErrorException java.lang.BootstrapMethodError
    java.lang.invoke.LambdaConversionException java.lang.invoke.WrongMethodTypeException
    java.nio.channels.AcceptPendingException java.nio.channels.IllegalChannelGroupException
    java.nio.channels.InterruptedByTimeoutException java.nio.channels.ReadPendingException
    java.nio.channels.ShutdownChannelGroupException java.nio.channels.WritePendingException
    java.nio.file.AccessDeniedException java.nio.file.AtomicMoveNotSupportedException
    java.nio.file.ClosedDirectoryStreamException java.nio.file.ClosedFileSystemException
    java.nio.file.ClosedWatchServiceException java.nio.file.DirectoryIteratorException
    java.nio.file.DirectoryNotEmptyException java.nio.file.FileAlreadyExistsException
    java.nio.file.FileSystemAlreadyExistsException java.nio.file.FileSystemException
    java.nio.file.FileSystemLoopException java.nio.file.FileSystemNotFoundException
    java.nio.file.InvalidPathException java.nio.file.NoSuchFileException java.nio.file.NotDirectoryException
    java.nio.file.NotLinkException java.nio.file.ProviderMismatchException java.nio.file.ProviderNotFoundException
    java.nio.file.ReadOnlyFileSystemException java.nio.file.attribute.UserPrincipalNotFoundException
    java.time.DateTimeException java.time.format.DateTimeParseException
    java.time.temporal.UnsupportedTemporalTypeException java.time.zone.ZoneRulesException`,
  28: `android.net.IpSecManager$ResourceUnavailableException android.net.IpSecManager$SpiUnavailableException`,
});
