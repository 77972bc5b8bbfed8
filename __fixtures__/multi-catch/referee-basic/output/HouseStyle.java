// Clauses after: 1. Tabs and brace placement stay; a long union wraps.
import java.lang.reflect.InvocationTargetException;

class HouseStyle
{
	Object run( String name )
	{
		try
		{
			return Class.forName( name ).getConstructor().newInstance();
		}
		catch( ClassNotFoundException | NoSuchMethodException | InstantiationException | IllegalAccessException
				| InvocationTargetException e )
		{
			throw new IllegalArgumentException( name,e );
		}
	}
}
