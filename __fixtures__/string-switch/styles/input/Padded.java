class Padded
{
    static int braced( String side )
    {
        if ( side.equals( "left" ) )
        {
            int width = 1;
            return width;
        }
        // Both of the others.
        else if ( side.equals( "right" ) || side.equals( "top" ) )
        {
            int width = 2;
            return width;
        }
        return 0;
    }

    static int bare( String side )
    {
        if ( side.equals( "left" ) )
            return 1;
        // Seldom used.
        else if ( side.equals( "right" ) )
            return 2;
        else if ( side.equals( "top" ) )
            return 3;
        return 0;
    }
}
