namespace RegularlyPS;

/// <summary>What a tag stands for in a chore sheet.</summary>
public enum TagRole
{
    None,
    Owner,
    Room,
}
