namespace RegularlyPS;

public enum SyncSide
{
    Sheet,
    Database,
}
